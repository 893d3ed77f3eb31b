# Money for part of the grid only: observe what matters most.
#   pmuplan place ieee:118 --study budget.yaml
max-cost: 300
weights: {file: lists/weights.csv}
