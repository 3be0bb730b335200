declare namespace Api {
  type Action = "BLOW" | "HOLD" | "BLOWING" | "WAIT" | "UNKNOWN";

  interface Advice {
    id: string | null;
    surface: string;
    action: Action;
    sequence: string | null;
    durationS: Figure;
    dueAt: string | null;
    reason: string;
    verdict: string | null;
    lastBlowAt: string | null;
    cleanliness: Figure;
    lossKw: Figure;
    explanation: {
      rule: string;
      waitingCostKw: Figure;
      waitingMoneyPerH: Figure;
      currency: string | null;
      blow: { cleanlinessAfter: Figure; steamKg: Figure; netGainKj: Figure; netGainMoney: Figure } | null;
    } | null;
  }
  interface BoilerAdvice {
    at: string;
    advice: Advice[];
  }
  interface LogEntry {
    givenAt: string;
    surface: string;
    action: Action;
    sequence: string | null;
    durationS: Figure;
    verdict: string | null;
    note: string | null;
    decidedBy: string | null;
  }

  interface Blow {
    sequence: string;
    start: string;
    durationS: number;
    cleanlinessBefore: Figure;
    cleanlinessAfter: Figure;
    fuelSavedKj: Figure;
    steamKg: Figure;
    netGainKj: Figure;
    netGainMoney: Figure;
    settled: boolean;
    noEffect: boolean;
  }
  interface Blows {
    blows: Blow[];
    findings: { message: string }[];
    notes: string[];
  }

  interface FittedCurve {
    points: { ageS: number[]; changeKw: Column };
    fittedKw: Column;
    fitted: { form: string } | null;
    errorPct: Figure;
  }
  interface Cycle {
    sequence: string;
    costKw: Figure;
    practice: { intervalS: number; durationS: number; costKw: Figure } | null;
    optimum: {
      objective: string;
      intervalS: number;
      blowingS: number;
      objectiveKw: Figure;
      pays: boolean;
      bindingLimits: string[];
      curve: { intervalS: number[]; objectiveKw: Column };
    };
  }
  interface BlowCurves {
    growth: (FittedCurve & { band: string; meanLoadPct: Figure })[];
    removal: (FittedCurve & { sequence: string })[];
    cycles: Cycle[];
    notes: string[];
  }

  interface Estimate {
    value: Figure;
    low: Figure;
    high: Figure;
  }
  interface Outcome {
    blows: number;
    meanIntervalS: Figure;
    meanDurationS: Figure;
    absorptionLostKj: Figure;
    steamKg: Figure;
    fuelKj: Figure;
  }
  interface Alternative {
    outcome: Outcome;
    saving: { fuelKj: Estimate; fuelKg: Estimate | null; carbonDioxideKg: Estimate | null; money: Estimate | null };
  }
  interface BackTest {
    basis: string;
    from: string;
    to: string;
    currency: string | null;
    actual: Outcome;
    timer: Alternative;
    advice: Alternative;
    assumptions: string[];
  }
}
