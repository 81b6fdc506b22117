declare module "*.properties" {
  const sentences: Record<string, string>;
  export default sentences;
}
