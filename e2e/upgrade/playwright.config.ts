import { defineConfig } from '@playwright/test';
import base from '../starter/playwright.config';

export default defineConfig({ ...base, outputDir: '../../.local/upgrade-results' });
