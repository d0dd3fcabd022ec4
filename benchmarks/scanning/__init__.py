"""Mock answer sheets, and the measurements that are made on them. The tests use the mock sheets too."""
