# The problem of the literature: the fewest buses with a PMU, helped by the buses without load or generation.
#   pmuplan place ieee:14 --study classic.yaml
sites: bus
taps: known
zero-injection: propagate
tie-break: redundancy
