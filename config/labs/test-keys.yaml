# The default is the published test key of Subset-037 Annex E. It protects nothing.
format: keys/1
default: 01020407080b0d0e10131516191a1c1f20232526292a2c2f

# A key of its own, for one train or for the link between two RBCs. `rbc keygen` makes one.
#
# keys:
#   - engine: 4711
#     key: <48 hex digits>
#     valid_from: 2026-01-01
#     valid_until: 2030-01-01
#   - rbcs: [west, east]
#     key: <48 hex digits>
