import { mount } from 'svelte';
import './kit/base.css';
import { formatWeekday } from './kit/format';
import App from './shell/App.svelte';
import { openApp } from './state/app.svelte';
import { afterFirstPaint } from './state/idle';
import { listenForInstall } from './state/install.svelte';
import { keepOfflineAndUpToDate } from './state/updates.svelte';

// index.html has told a browser that is too old.
if (document.body.id !== 'too-old') {
  openApp();
  listenForInstall();
  mount(App, { target: document.body });
  // The first use of a locale is slow, so it is got over with while the database opens.
  setTimeout(() => formatWeekday('mon'));
  void keepOfflineAndUpToDate();
  afterFirstPaint(async () => (await import('./settings/data/daily-snapshot.svelte')).keepDailySnapshots());
}
