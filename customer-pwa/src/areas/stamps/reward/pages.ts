import "./redeeming.css";
export { RewardPage } from "./RewardPage";
export { ThanksPage } from "./ThanksPage";
