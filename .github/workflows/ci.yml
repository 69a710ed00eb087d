name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # The newest that `engines` allows, which is what Vercel deploys.
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run test:all
      # #region maintainer
      - run: npm run test:starter -- --project routes --project components --project journeys
      # #endregion
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results
          path: .local/test-results
          include-hidden-files: true
