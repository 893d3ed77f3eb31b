# Every key of a version 1 study, none at its default. Later releases must still open this file: never edit it.
version: 1
sites: bus
buses: voltage-level
substations: substations.csv
transformers: voltage-change
taps: estimated
zero-injection: simultaneous
monitoring: selective
objective: cost
tie-break: redundancy
redundancy: 2
survive: line-loss
depth: 3
max-sites: 40
max-cost: 1234.5
max-channels: 4
best-effort: true
solver: bpso
repair: random
time-limit: 0.5
seed: 9007199254740993
alternatives: 5
classify-sites: true
verify: true
solver-parameters: {particles: 20}
scope: {min-kv: 110, countries: [FR, NO], areas: North}
zero-injection-buses: {add: [4], remove: [7]}
prohibited: [SUB-2, "MARTI*"]
mandatory: {file: sites.csv}
measured-buses: 007
critical-buses: [28, {optional: 1e3}]
critical-lines: [23-24, tie-lines]
super-critical-lines: highest-kv
observed-taps: all
survive-for: {min-kv: 380}
existing:
  pmus: [30, {bus: 6, branches: [6-7, 6-8]}]
  relays: [{branch: 9-11, bus: 9}]
  known-buses: {min-kv: 500}
meters: {injections: [7], flows: [2-3]}
weights:
  - {for: {min-kv: 225}, value: 2}
  - {28: 10, 29: 0.25}
costs:
  outage: 30
  concentrator: 3.5
  relay: 1.25
  pmus: [{price: 5, channels: 6}, {name: Large, price: 9, channels: 12}]
  devices: pmus
  substations: {SUB-12: 35}
