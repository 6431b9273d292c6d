packages:
  - packages/*
  - apps/*
  - test
  - test/react-18
  - test/react-next-15
  - bench
