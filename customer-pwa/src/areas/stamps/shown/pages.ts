export { PicturePage } from "./PicturePage";
export { RenewPage } from "./RenewPage";
