# yaml-language-server: $schema=pmuplan-study.schema.json
# What you know about your grid, and what you ask of the plan. Every key is optional.
version: 1

zero-injection: none    # propagate: use the current balance at buses with no load or generator
objective: sites        # cost: the cheapest plan, rather than the one with the fewest substations
time-limit: 300         # seconds, after which the best plan so far is taken

# Remove the # from what you need. Name equipment by its id, name or bus number.
#prohibited: [2]                # substations that cannot be opened
#critical-lines: [23-24]        # lines to measure at one end
#existing: {pmus: [30]}         # buses that have a PMU already
#survive: line-loss             # all stays observed when any one line is lost
#costs: {outage: 20, concentrator: 4, relay: 1}
