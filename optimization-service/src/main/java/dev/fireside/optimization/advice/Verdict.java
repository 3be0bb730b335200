package dev.fireside.optimization.advice;

/** What an operator made of advice to blow. */
enum Verdict {
    ACCEPTED,
    DECLINED
}
