package org.pmuplan.plan;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.study.PmuModel;

/** What a plan buys for one substation. */
@ProviderType
public interface Bill {

    /** An index into the grid's substations. */
    int substation();

    /** More than one only in a programme, where each opening pays its outage and buys its own devices. */
    int openings();

    /** The number of new measurements. */
    int measurements();

    /** How many of each model, in the order of the price list. */
    Map<PmuModel, Integer> pmuModels();

    int pmus();

    int relays();

    /** One where the substation gets its first device, else zero. */
    int concentrators();

    double outageCost();

    double concentratorCost();

    double pmuCost();

    double relayCost();

    /** What each of the study's cost lines comes to here, by its name, in their order. */
    Map<String, Double> lineCosts();

    double cost();
}
