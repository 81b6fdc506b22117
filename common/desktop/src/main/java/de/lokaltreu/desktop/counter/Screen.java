package de.lokaltreu.desktop.counter;

/** What the counter shows. */
sealed interface Screen {
    record Home() implements Screen {}

    record Code(GiveStamp round) implements Screen {}

    record CodeExpired(GiveStamp round) implements Screen {}

    record Stamped(GiveStamp round, int stamps) implements Screen {}

    record Scanning(RedeemReward round) implements Screen {}

    record Redeeming() implements Screen {}

    record HandOver(String reward, int rewardsLeft) implements Screen {}

    record Failed(Trouble trouble, Exception cause, Runnable retry) implements Screen {}
}
