export { InvitePage } from "./InvitePage";
export { WelcomePage } from "./WelcomePage";
