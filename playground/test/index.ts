// The tests run in one process, so that they share one build of the site and one browser.
import './page.test';
import './links.test';
import './manual.test';
