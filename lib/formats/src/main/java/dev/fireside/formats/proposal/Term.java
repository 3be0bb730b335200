package dev.fireside.formats.proposal;

import java.util.List;

/** What the words in tag names and descriptions mean: plain English, usual abbreviations, ISA and KKS codes, Chinese. */
enum Term {
    TEMPERATURE("temperature temp tmp t tt te ti tc ct 温度 温"),
    PRESSURE("pressure press pres prs p pt pi cp draft draught 压力"),
    DROP("dp pdt pdi differential diff drop 差压 压差"),
    FLOW("flow flw flo flowrate f ft fi fit cf rate 流量 量"),
    POWER("load mw mwe megawatt megawatts power jt 负荷 功率"),
    OXYGEN("o2 oxygen oxy 氧量 含氧量 氧"),
    CARBON_MONOXIDE("co monoxide"),
    HUMIDITY("humidity 湿度"),
    ASH_CARBON("loi unburnt unburned 飞灰含碳量"),

    INLET("inlet in inl entering entry before upstream 入口 进口"),
    OUTLET("outlet out outl exit leaving after downstream 出口"),
    AIR_HEATER("aph ah raph preheater airheater airhtr airpreheater luvo hld 空预器 空气预热器"),
    AIR("air 风"),
    PRIMARY("primary pri prim pa 一次"),
    SECONDARY("secondary sec sa 二次"),
    GAS("gas flue fluegas fg hna 烟气 烟"),
    STACK("stack chimney 排烟"),
    COLD("cold 冷"),
    HOT("hot 热"),
    TOTAL("total tot 总"),
    GROSS("gross generator gen generation 发电机"),
    AUXILIARY("aux auxiliary 厂用"),
    FUEL("fuel coal bagasse fue 煤 给煤 燃料"),
    STEAM("steam stm 蒸汽 汽"),
    MAIN("main live ms lba 主"),
    THROTTLE("throttle"),
    FEEDWATER("feedwater fw fws feed fdw bfw lab 给水"),
    ECONOMISER("economizer economiser econ eco 省煤器"),
    HEATER("heater htr"),
    HIGH_PRESSURE("hp"),
    DRUM("drum 汽包"),
    BLOWDOWN("blowdown cbd 排污"),
    SPRAY("spray attemp attemperator attemperation desuperheater dsh 减温水"),
    SUPERHEATER("superheater superheat superheated sh 过热器 过热"),
    REHEAT("reheat reheater rh 再热器 再热"),
    COLD_REHEAT("crh lbc"),
    HOT_REHEAT("hrh lbb"),
    PLATEN("platen 屏式 屏过"),
    FINAL("final fsh finishing 末级"),
    FURNACE("furnace furn wall waterwall 炉膛"),
    AMBIENT("ambient amb outside outdoor 环境"),
    BAROMETRIC("barometric baro barometer atmospheric 大气"),
    BLOWER("sootblow sootblower sootblowers sootblowing blower blowers blowing soot sb 吹灰器 吹灰"),

    /** Words that add nothing. */
    NEUTRAL("unit boiler blr signal selected compensated average avg mean hourly pv value actual measured water wtr"
            + " end side supply of the to at on mass relative active status running run dry wet excess content pct"
            + " fly ash carbon combustion 机组 锅炉 侧"),
    /** Other equipment, and values that are no measurements. */
    FOREIGN("pump pmp bfp bfpt fwbp condenser condr cond condensate turbine turb mill pulverizer feeder fan bearing brg"
            + " motor mtr metal valve damper position setpoint sp demand target limit alarm bias max min extraction"
            + " extr drain drains drips lp ip shell bowl stage suction seal oil lube cooling net reactive factor low"
            + " row level speed current amps 泵 磨煤机 风机 设定");

    private final List<String> spellings;

    Term(String spellings) {
        this.spellings = List.of(spellings.split(" "));
    }

    List<String> spellings() {
        return spellings;
    }

    boolean isMeasure() {
        return compareTo(ASH_CARBON) <= 0;
    }
}
