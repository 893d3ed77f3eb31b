# A programme of three years, with deadlines. The rules and the prices are made up.
#   pmuplan stage ieee:118 --study programme.yaml
title: Phasor monitoring, 2027 to 2029
currency: EUR

steps:
  - {name: 2027, max-cost: 1400000, max-sites: 10}    # money that is left carries over; crews don't
  - {name: 2028, max-cost: 1400000, max-sites: 14}
  - {name: 2029, max-cost: 1500000}
mandatory: [{min-mw: 450, by: 2027}]
critical-lines: [{min-kv: 345, by: 2028}]
prohibited: [{name: S12, before: 2029}]               # being rebuilt until then

costs:
  outage: 40000
  concentrator: 9000
  relay: 3500
  pmus: [{name: 6-channel PMU, price: 14000, channels: 6}]
  per-substation: {labour: 18000}
  per-new-substation: {link: 25000}                   # only with a substation's first device
