# A study in the manner of a grid code. The rules and the prices are made up, and are no operator's or regulator's.
#   pmuplan place ieee:118 --study grid-code.yaml
title: Phasor monitoring under an example grid code
currency: EUR
objective: cost

mandatory:
  - {min-mw: 450}                             # plants of 450 MW or more
  - {optional: {source: [wind, solar], min-mw: 100}}   # optional, since this grid has none
  - {optional: {has: [hvdc, facts]}}
measured-buses:
  - {min-lines: 7}                            # the buses of substations with seven lines or more
critical-lines:
  - {min-kv: 345}                             # one end of each line of the backbone
super-critical-lines:
  - {min-kv: 345, min-mw: 400}                # both ends, where it leaves a large plant

costs:
  outage: 40 000 €
  concentrator: 9 000 €
  relay: 3 500 €
  pmus: [{name: 6-channel PMU, price: 14 000 €, channels: 6}]
  per-substation:
    labour: 18 000 €
    clock: 2 500 €
    communications:
      price: 6 000 €
      substations: {file: lists/no-fibre.csv}   # a site with no fibre costs more
  per-channel:
    wiring: 1 200 €
