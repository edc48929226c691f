// Wine sets these itself, whatever its caller says. Each test has a user of its own.
const home = process.env.TEST_HOME;
process.env.USERPROFILE = home;
process.env.APPDATA = `${home}\\AppData\\Roaming`;
process.env.LOCALAPPDATA = `${home}\\AppData\\Local`;
