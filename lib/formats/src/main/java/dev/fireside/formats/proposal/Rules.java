package dev.fireside.formats.proposal;

import static dev.fireside.formats.proposal.Rule.flow;
import static dev.fireside.formats.proposal.Rule.of;
import static dev.fireside.formats.proposal.Term.OXYGEN;
import static dev.fireside.formats.proposal.Term.PRESSURE;
import static dev.fireside.formats.proposal.Term.TEMPERATURE;

import dev.fireside.engine.airpreheater.AirPreheaterSignal;
import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Role;
import dev.fireside.engine.furnace.FurnaceSignal;
import java.util.List;

/** The wordings and usual ranges of signals in coal and bagasse boilers. */
final class Rules {
    private static final String MAIN_STEAM =
            "MAIN STEAM? | SUPERHEATER OUTLET STEAM? FINAL? | THROTTLE STEAM? | STEAM TOTAL? SUPERHEATER? OUTLET?";
    private static final String COLD_REHEAT = "COLD_REHEAT STEAM? | COLD REHEAT STEAM? | REHEAT INLET STEAM?";
    private static final String HOT_REHEAT =
            "HOT_REHEAT STEAM? | HOT REHEAT STEAM? | REHEAT OUTLET STEAM? | REHEAT STEAM";
    private static final String FEEDWATER = "ECONOMISER INLET FEEDWATER? | FINAL FEEDWATER | FEEDWATER TOTAL? MAIN?";

    static final List<Rule> BOILER = List.of(
            of(BoilerSignal.LOAD, Term.POWER, 0.5, 1400, "GROSS TOTAL? | TOTAL?"),
            of(BoilerSignal.AUXILIARY_POWER, Term.POWER, 0.05, 120, "AUXILIARY TOTAL?"),
            flow(BoilerSignal.FUEL_FLOW, 0, "FUEL TOTAL FEEDWATER? | FUEL FEEDWATER?"),
            flow(BoilerSignal.TOTAL_AIR_FLOW, 1.1, "AIR TOTAL | AIR"),
            flow(BoilerSignal.PRIMARY_AIR_FLOW, 0, "PRIMARY TOTAL AIR? FUEL? | PRIMARY AIR?"),
            of(BoilerSignal.AMBIENT_TEMPERATURE, TEMPERATURE, -35, 45, "AMBIENT AIR?"),
            of(BoilerSignal.RELATIVE_HUMIDITY, Term.HUMIDITY, 3, 100, "AMBIENT? AIR?"),
            of(BoilerSignal.BAROMETRIC_PRESSURE, PRESSURE, 0.06, 0.107, "BAROMETRIC | AMBIENT AIR?"),
            of(BoilerSignal.FLUE_GAS_TEMPERATURE, TEMPERATURE, 80, 260, "STACK GAS? | GAS OUTLET?"),
            of(BoilerSignal.FLUE_GAS_OXYGEN, OXYGEN, 0.5, 14, "STACK GAS? | GAS? OUTLET?"),
            of(BoilerSignal.FLUE_GAS_CARBON_MONOXIDE, Term.CARBON_MONOXIDE, 0, 0.5, "STACK? GAS? OUTLET?"),
            of(BoilerSignal.FLY_ASH_CARBON, Term.ASH_CARBON, 0, 50, ""),
            flow(BoilerSignal.MAIN_STEAM_FLOW, 0.85, MAIN_STEAM + " FEEDWATER?"),
            of(BoilerSignal.MAIN_STEAM_TEMPERATURE, TEMPERATURE, 280, 625, MAIN_STEAM),
            of(BoilerSignal.MAIN_STEAM_PRESSURE, PRESSURE, 1.5, 32, MAIN_STEAM),
            flow(BoilerSignal.FEEDWATER_FLOW, 0.85, FEEDWATER),
            // The last heater's outlet is the boiler's inlet; of equal wordings, the hottest is taken.
            of(
                    BoilerSignal.FEEDWATER_TEMPERATURE,
                    TEMPERATURE,
                    70,
                    320,
                    "ECONOMISER INLET FEEDWATER? | FINAL FEEDWATER | HIGH_PRESSURE HEATER OUTLET FEEDWATER?"
                            + " | HEATER FEEDWATER OUTLET | FEEDWATER MAIN?"),
            of(BoilerSignal.FEEDWATER_PRESSURE, PRESSURE, 1.5, 38, FEEDWATER),
            of(BoilerSignal.DRUM_PRESSURE, PRESSURE, 1.5, 21, "DRUM STEAM?"),
            flow(BoilerSignal.BLOWDOWN_FLOW, 0, "BLOWDOWN DRUM? TOTAL?"),
            flow(BoilerSignal.SUPERHEATER_SPRAY_FLOW, 0, "SPRAY SUPERHEATER? MAIN? STEAM? TOTAL?"),
            flow(BoilerSignal.REHEATER_SPRAY_FLOW, 0, "SPRAY REHEAT STEAM? TOTAL?"),
            of(BoilerSignal.SPRAY_WATER_TEMPERATURE, TEMPERATURE, 70, 290, "SPRAY SUPERHEATER? MAIN? STEAM?"),
            flow(BoilerSignal.REHEAT_STEAM_FLOW, 0.75, HOT_REHEAT + " | " + COLD_REHEAT),
            of(BoilerSignal.COLD_REHEAT_TEMPERATURE, TEMPERATURE, 230, 400, COLD_REHEAT),
            of(BoilerSignal.COLD_REHEAT_PRESSURE, PRESSURE, 0.8, 7, COLD_REHEAT),
            of(BoilerSignal.HOT_REHEAT_TEMPERATURE, TEMPERATURE, 440, 630, HOT_REHEAT),
            of(BoilerSignal.HOT_REHEAT_PRESSURE, PRESSURE, 0.8, 7, HOT_REHEAT));

    static final List<Rule> AIR_PREHEATER = List.of(
            of(
                    AirPreheaterSignal.GAS_INLET_TEMPERATURE,
                    TEMPERATURE,
                    190,
                    480,
                    "AIR_HEATER GAS INLET | ECONOMISER GAS OUTLET | GAS INLET"),
            of(AirPreheaterSignal.GAS_OUTLET_TEMPERATURE, TEMPERATURE, 80, 260, "AIR_HEATER GAS OUTLET | GAS OUTLET"),
            airInlet(AirPreheaterSignal.AIR_INLET_TEMPERATURE, "AIR"),
            airOutlet(AirPreheaterSignal.AIR_OUTLET_TEMPERATURE, "AIR"),
            airInlet(AirPreheaterSignal.PRIMARY_AIR_INLET_TEMPERATURE, "PRIMARY AIR?"),
            airOutlet(AirPreheaterSignal.PRIMARY_AIR_OUTLET_TEMPERATURE, "PRIMARY AIR?"),
            airInlet(AirPreheaterSignal.SECONDARY_AIR_INLET_TEMPERATURE, "SECONDARY AIR?"),
            airOutlet(AirPreheaterSignal.SECONDARY_AIR_OUTLET_TEMPERATURE, "SECONDARY AIR?"),
            flow(AirPreheaterSignal.AIR_FLOW, 0, "AIR_HEATER AIR INLET? OUTLET?"),
            flow(AirPreheaterSignal.PRIMARY_AIR_FLOW, 0, "PRIMARY AIR_HEATER? AIR? INLET? OUTLET? HOT?"),
            flow(AirPreheaterSignal.SECONDARY_AIR_FLOW, 0, "SECONDARY AIR_HEATER? AIR? INLET? OUTLET? HOT?"),
            of(
                    AirPreheaterSignal.INLET_OXYGEN,
                    OXYGEN,
                    0.5,
                    12,
                    "INLET AIR_HEATER? GAS? | ECONOMISER OUTLET? GAS? | GAS?"),
            of(AirPreheaterSignal.OUTLET_OXYGEN, OXYGEN, 0.5, 14, "AIR_HEATER OUTLET GAS?"),
            of(AirPreheaterSignal.GAS_PRESSURE_DROP, Term.DROP, 0.0002, 0.003, "AIR_HEATER GAS | AIR_HEATER"),
            of(AirPreheaterSignal.GAS_INLET_PRESSURE, PRESSURE, -0.004, 0.004, "AIR_HEATER GAS INLET"),
            of(AirPreheaterSignal.GAS_OUTLET_PRESSURE, PRESSURE, -0.006, 0.004, "AIR_HEATER GAS OUTLET"));

    static final List<Rule> FURNACE = List.of(
            of(FurnaceSignal.OXYGEN, OXYGEN, 0.5, 12, "FURNACE GAS? OUTLET? | ECONOMISER GAS? INLET? OUTLET?"),
            of(FurnaceSignal.PRIMARY_AIR_TEMPERATURE, TEMPERATURE, 50, 400, "PRIMARY FURNACE? AIR? HOT?"),
            of(FurnaceSignal.SECONDARY_AIR_TEMPERATURE, TEMPERATURE, 130, 420, "SECONDARY FURNACE? AIR? HOT?"),
            flow(FurnaceSignal.FEEDWATER_FLOW, 0.85, "FEEDWATER FURNACE? TOTAL?"),
            flow(
                    FurnaceSignal.INTERSTAGE_SPRAY_FLOW,
                    0,
                    "SPRAY FURNACE | SPRAY PLATEN OUTLET | SPRAY SECONDARY SUPERHEATER?"),
            superheater(FurnaceSignal.PLATEN_INLET_TEMPERATURE, "PLATEN INLET"),
            of(FurnaceSignal.PLATEN_INLET_PRESSURE, PRESSURE, 3, 32, "PLATEN INLET FURNACE? SUPERHEATER? STEAM?"),
            superheater(FurnaceSignal.PLATEN_OUTLET_TEMPERATURE, "PLATEN OUTLET"),
            superheater(FurnaceSignal.FINAL_SUPERHEATER_INLET_TEMPERATURE, "FINAL INLET"),
            superheater(FurnaceSignal.FINAL_SUPERHEATER_OUTLET_TEMPERATURE, "FINAL OUTLET"),
            of(
                    FurnaceSignal.FINAL_SUPERHEATER_OUTLET_PRESSURE,
                    PRESSURE,
                    3,
                    32,
                    "FINAL OUTLET FURNACE? SUPERHEATER? STEAM?"),
            of(
                    FurnaceSignal.FINAL_SUPERHEATER_GAS_OUTLET_TEMPERATURE,
                    TEMPERATURE,
                    550,
                    1150,
                    "FINAL GAS OUTLET FURNACE? SUPERHEATER?"));

    private Rules() {}

    private static Rule airInlet(Role role, String stream) {
        return of(role, TEMPERATURE, -20, 115, "AIR_HEATER? INLET COLD? " + stream + " | AIR_HEATER? COLD " + stream);
    }

    private static Rule airOutlet(Role role, String stream) {
        return of(role, TEMPERATURE, 120, 420, "AIR_HEATER? OUTLET HOT? " + stream + " | AIR_HEATER? HOT " + stream);
    }

    private static Rule superheater(Role role, String place) {
        return of(role, TEMPERATURE, 300, 625, place + " FURNACE? SUPERHEATER? STEAM?");
    }
}
