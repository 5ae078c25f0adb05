# The plain, safe reading of Subset-026: every option at its default.
format: profile/1
