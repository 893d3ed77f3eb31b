package org.pmuplan.grid;

/** What drives a generator. Others may be added. */
public enum EnergySource { HYDRO, NUCLEAR, WIND, THERMAL, SOLAR, BATTERY, OTHER }
