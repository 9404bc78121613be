const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** A plain closing line for each browser, which CI can read. A file that fails to load counts as a failure. */
export const countReporter = () => ({
  stop({ sessions }) {
    for (const name of new Set(sessions.map(({ browser }) => browser.name))) {
      const own = sessions.filter(({ browser }) => browser.name === name);
      const tests = own.flatMap(({ testResults }) => testsIn(testResults));
      const passed = tests.filter((test) => test.passed).length;
      console.log(
        `${name}: ${passed} passed, ${tests.length - passed + own.filter(({ errors }) => errors.length > 0).length} failed`,
      );
    }
  },
});
