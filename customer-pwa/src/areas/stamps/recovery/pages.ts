import "./recovery.css";

export { MergeQuestion } from "./MergeQuestion";
export { RecoveryPage } from "./RecoveryPage";
export { SavePage } from "./SavePage";
