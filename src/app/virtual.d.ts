declare module 'virtual:grammars' {
  const grammars: Readonly<Record<string, import('./engine/download.ts').PackedGrammar>>;
  export default grammars;
}

declare module 'virtual:editions' {
  const frozen: readonly import('./engine/download.ts').PackedEdition[];
  export default frozen;
}

declare module 'virtual:scorm' {
  const urls: Readonly<Record<string, string | undefined>>;
  export default urls;
}
