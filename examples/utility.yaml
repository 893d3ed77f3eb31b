# What a utility knows about its grid: a site that cannot be opened, critical equipment, a PMU that is already there.
#   pmuplan place ieee:30 --study utility.yaml
prohibited: [2]                 # the substation of bus 2
critical-buses: [28]            # observed by two measurements
critical-lines: [23-24]         # measured at one end
super-critical-lines: [12-13]   # measured at both
existing:
  pmus: [30]
