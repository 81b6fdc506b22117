export { DataPage } from "./DataPage";
export { ErasePage } from "./ErasePage";
export { ErasedPage } from "./ErasedPage";
