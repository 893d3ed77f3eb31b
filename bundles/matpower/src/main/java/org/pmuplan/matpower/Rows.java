package org.pmuplan.matpower;

import com.powsybl.matpower.model.MBranch;
import com.powsybl.matpower.model.MBus;
import com.powsybl.matpower.model.MDcLine;
import com.powsybl.matpower.model.MGen;

/** Rows in the order of {@link CaseTable#columns}, as PowSyBl's records. */
final class Rows {

    private Rows() {
    }

    static MBus bus(double[] row) {
        MBus bus = new MBus();
        bus.setNumber((int) row[0]);
        bus.setType(MBus.Type.fromInt((int) row[1]));
        bus.setRealPowerDemand(row[2]);
        bus.setReactivePowerDemand(row[3]);
        bus.setShuntConductance(row[4]);
        bus.setShuntSusceptance(row[5]);
        bus.setAreaNumber((int) row[6]);
        bus.setVoltageMagnitude(row[7]);
        bus.setVoltageAngle(row[8]);
        bus.setBaseVoltage(row[9]);
        bus.setLossZone((int) row[10]);
        bus.setMaximumVoltageMagnitude(row[11]);
        bus.setMinimumVoltageMagnitude(row[12]);
        return bus;
    }

    static MGen generator(double[] row) {
        MGen generator = new MGen();
        generator.setNumber((int) row[0]);
        generator.setRealPowerOutput(row[1]);
        generator.setReactivePowerOutput(row[2]);
        generator.setMaximumReactivePowerOutput(row[3]);
        generator.setMinimumReactivePowerOutput(row[4]);
        generator.setVoltageMagnitudeSetpoint(row[5]);
        generator.setTotalMbase(row[6]);
        generator.setStatus((int) row[7]);
        generator.setMaximumRealPowerOutput(row[8]);
        generator.setMinimumRealPowerOutput(row[9]);
        generator.setPc1(row[10]);
        generator.setPc2(row[11]);
        generator.setQc1Min(row[12]);
        generator.setQc1Max(row[13]);
        generator.setQc2Min(row[14]);
        generator.setQc2Max(row[15]);
        return generator;
    }

    static MBranch branch(double[] row) {
        MBranch branch = new MBranch();
        branch.setFrom((int) row[0]);
        branch.setTo((int) row[1]);
        branch.setR(row[2]);
        branch.setX(row[3]);
        branch.setB(row[4]);
        branch.setRateA(row[5]);
        branch.setRateB(row[6]);
        branch.setRateC(row[7]);
        branch.setRatio(row[8]);
        branch.setPhaseShiftAngle(row[9]);
        branch.setStatus((int) row[10]);
        return branch;
    }

    static MDcLine dcLine(double[] row) {
        MDcLine line = new MDcLine();
        line.setFrom((int) row[0]);
        line.setTo((int) row[1]);
        line.setStatus((int) row[2]);
        line.setPf(row[3]);
        line.setPt(row[4]);
        line.setQf(row[5]);
        line.setQt(row[6]);
        line.setVf(row[7]);
        line.setVt(row[8]);
        line.setPmin(row[9]);
        line.setPmax(row[10]);
        line.setQminf(row[11]);
        line.setQmaxf(row[12]);
        line.setQmint(row[13]);
        line.setQmaxt(row[14]);
        line.setLoss0(row[15]);
        line.setLoss1(row[16]);
        return line;
    }
}
