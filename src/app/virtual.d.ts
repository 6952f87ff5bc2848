declare module 'virtual:grammars' {
  const grammars: Readonly<Record<string, import('./engine/download.ts').PackedGrammar>>;
  export default grammars;
}
