packages:
  - packages/*
  - apps/*
  - test
  - test/react-18
  - bench
