/** Made by tools/bundle.ts. Each value is gzip in base64, which every bundler can carry without being configured. */
declare module 'virtual:packed-grammars' {
  interface Packed {
    /** The text files, as JSON. */
    readonly files: string;
    /** The rule files, read and compiled, as JSON. */
    readonly rules: string;
    readonly binaries: Readonly<Record<string, string>>;
  }
  const grammars: Readonly<Record<string, () => Promise<{ readonly default: () => Packed }>>>;
  export default grammars;
}
