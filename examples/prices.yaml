# The cheapest plan at a price list of your own, here in thousands. It measures only the branch ends that it needs.
#   pmuplan place ieee:57 --study prices.yaml
objective: cost
monitoring: selective
costs:
  outage: 40
  concentrator: 8
  relay: 2.5
  pmus:
    - {name: Compact, price: 6, channels: 3}
    - {name: Rack, price: 11, channels: 8}
  substations: {file: lists/outages.csv}
