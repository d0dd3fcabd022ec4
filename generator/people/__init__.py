"""Tables and rosters, who a row is, and who gets which variant."""
