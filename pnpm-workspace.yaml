packages:
  - packages/*
  - test
  - bench
  - examples/*
