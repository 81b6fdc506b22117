import { lazyPage } from "../../shell/widgets/lazyPage";

// These need the server anyway, so they are no part of a first stamp's download. The card itself, its code and the list
// of cards are, because they must open offline.

const privacy = () => import("./privacy/pages");
export const DataPage = lazyPage(async () => (await privacy()).DataPage);
export const ErasePage = lazyPage(async () => (await privacy()).ErasePage);
export const ErasedPage = lazyPage(async () => (await privacy()).ErasedPage);

const recovery = () => import("./recovery/pages");
export const MergeQuestion = lazyPage(async () => (await recovery()).MergeQuestion);
export const RecoveryPage = lazyPage(async () => (await recovery()).RecoveryPage);
export const SavePage = lazyPage(async () => (await recovery()).SavePage);

const referral = () => import("./referral/pages");
export const InvitePage = lazyPage(async () => (await referral()).InvitePage);
export const WelcomePage = lazyPage(async () => (await referral()).WelcomePage);

const reward = () => import("./reward/pages");
export const RewardPage = lazyPage(async () => (await reward()).RewardPage);
export const ThanksPage = lazyPage(async () => (await reward()).ThanksPage);

const shown = () => import("./shown/pages");
export const PicturePage = lazyPage(async () => (await shown()).PicturePage);
export const RenewPage = lazyPage(async () => (await shown()).RenewPage);

export const EarlierCardPage = lazyPage(async () => (await import("./moving/EarlierCardPage")).EarlierCardPage);
export const ScanPage = lazyPage(async () => (await import("./scan/ScanPage")).ScanPage);
export const ShopsLegalPage = lazyPage(async () => (await import("./legal/ShopsLegalPage")).ShopsLegalPage);
export const VisitsPage = lazyPage(async () => (await import("./visits/VisitsPage")).VisitsPage);
