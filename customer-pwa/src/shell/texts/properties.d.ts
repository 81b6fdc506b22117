declare module "*.properties" {
  const sentences: Record<string, string>;
  export default sentences;
}

declare module "*.properties?for-cards" {
  const sentences: Record<string, string>;
  export default sentences;
}
