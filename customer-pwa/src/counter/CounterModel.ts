import type { Client } from "../shell/api/Client";
import type { LiveEvent } from "../shell/api/live";
import { GiveStamp } from "./GiveStamp";
import { RedeemReward } from "./RedeemReward";
import { Round } from "./Round";
import type { Step } from "./steps";

/** The counter's two actions, one customer at a time. */
export class CounterModel {
  step: Step = { kind: "home" };
  maxCount = 1;
  hearsOfClaims = false;

  private round?: Round;
  private action?: GiveStamp | RedeemReward;

  constructor(
    private readonly api: Client,
    private readonly onChange: () => void,
  ) {}

  giveStamp(): void {
    const action = new GiveStamp(this.api, this.nextRound(), this);
    this.action = action;
    action.showNewCode();
  }

  /** The redemption under way, or a new one. */
  redemption(): RedeemReward {
    if (this.action instanceof RedeemReward) return this.action;
    const action = new RedeemReward(this.api, this.nextRound());
    this.action = action;
    return action;
  }

  hear(event?: LiveEvent): void {
    if (!(this.action instanceof GiveStamp)) return;
    if (event?.type === "stamp.claimed" && event.id) this.action.claimed(event.id);
    else void this.action.checkForClaim();
  }

  goHome = (): void => {
    this.round?.end();
    this.action = undefined;
    this.show({ kind: "home" });
  };

  private nextRound(): Round {
    this.round?.end();
    return (this.round = new Round({ show: (step) => this.show(step), goHome: this.goHome }));
  }

  private show(step = this.step): void {
    this.step = step;
    this.onChange();
  }
}
