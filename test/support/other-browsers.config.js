import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import config from '../../web-test-runner.config.js';
import { findOnPath } from './chromium.js';
import { webkitLauncher } from './webkit-launcher.js';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.');

const firefox = chromeLauncher({ puppeteer, launchOptions: { browser: 'firefox', executablePath }, concurrency: 1 });
firefox.name = 'Firefox';

export default { ...config, browsers: [firefox, webkitLauncher()], concurrentBrowsers: 1 };
