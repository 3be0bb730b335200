# A 1025 t/h drum boiler with the coal and the chain of surfaces of Li et al. (2011). The paper gives the steam flow and
# pressure, the coal, the ambient temperature and the furnace exit. All else is assumed: see docs/reference-values.md.
name: 1025 t/h boiler with assumed design values
timeZone: Asia/Shanghai
rated: {loadMw: 300, steamFlowKgPerS: 284.72}
fuel:
  kind: coal
  carbonPct: 60.15
  hydrogenPct: 2.83
  oxygenPct: 2.39
  nitrogenPct: 0.99
  sulphurPct: 1.20
  moisturePct: 7.03
  ashPct: 25.39
  ncvKjPerKg: 23042
reference:
  minOxygenDryPct: 2.5
  maxOxygenDryPct: 8
  design:
    steamFlowKgPerS: 284.72
    steamPressureMpa: 18.2
    steamTemperatureC: 540
    drumPressureMpa: 19.6
    feedwaterTemperatureC: 278
    superheaterSprayKgPerS: 10
    ambientTemperatureC: 20
    excessAirPct: 20
    coldAirPct: 10
    leakagePct: 7
    flyAshCarbonPct: 5
    furnaceExitTemperatureC: 1220
    exhaustTemperatureC: 132
    reheat:
      flowKgPerS: 228
      inletPressureMpa: 3.85
      inletTemperatureC: 320
      outletPressureMpa: 3.65
      outletTemperatureC: 540
      gasSharePct: 50
    gasPath:
      - {name: rear platen, kind: platen, outletTemperatureC: 430}
      - {name: convection superheater, kind: superheater, outletTemperatureC: 490}
      - {name: final superheater, kind: superheater, outletTemperatureC: 540}
      - {name: final reheater, kind: reheater, outletTemperatureC: 540}
      - {name: first reheater, kind: reheater, outletTemperatureC: 395, pass: reheat}
      - {name: bypass economiser, kind: economiser, outletTemperatureC: 312, pass: bypass}
      - {name: main economiser, kind: economiser, outletTemperatureC: 290}
      - {name: air preheater, kind: air-preheater, outletTemperatureC: 325}
