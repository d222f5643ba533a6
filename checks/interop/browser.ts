// Opens a page in a headless browser, from a server on this machine alone.

import { statSync } from "node:fs";
import { inTempFolder } from "../system/paths.ts";

const PAGE = '<!doctype html><script type="module" src="/script.js"></script>';
const PAGE_HEADERS = {
  "content-type": "text/html",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'",
  // A page has SharedArrayBuffer only with these two.
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};
/** Ends the wait for a browser that never reports. */
const PATIENCE_MS = 90_000;

/** Prepares the folder `profile`, and returns the command that opens the page on `port`. */
export type Browser = (profile: string, port: number) => string[];

export const chromium: Browser = (profile, port) => [
  Deno.env.get("CHROMIUM") ?? "chromium",
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  // Chromium won't start as root with its sandbox on.
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
  `--user-data-dir=${profile}`,
  `http://127.0.0.1:${port}/`,
];

export const firefox: Browser = (profile, port) => {
  const preferences = {
    "app.normandy.enabled": false,
    "app.update.auto": false,
    "browser.newtabpage.enabled": false,
    "browser.region.network.url": "",
    "browser.safebrowsing.downloads.enabled": false,
    "browser.safebrowsing.malware.enabled": false,
    "browser.safebrowsing.phishing.enabled": false,
    "browser.search.update": false,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.healthreport.uploadEnabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "dom.push.connection.enabled": false,
    "extensions.update.enabled": false,
    "media.gmp-manager.updateEnabled": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    // What has no switch of its own goes to the test's server, which refuses it.
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
  };
  Deno.writeTextFileSync(
    `${profile}/user.js`,
    Object.entries(preferences).map(([name, value]) =>
      `user_pref("${name}", ${JSON.stringify(value)});\n`
    ).join(""),
  );
  return [
    Deno.env.get("FIREFOX") ?? "firefox-esr",
    "--headless",
    "--no-remote",
    "--profile",
    profile,
    `http://127.0.0.1:${port}/`,
  ];
};

/** Answers a request for a path, if the site has it. */
export type Site = (path: string) => Response | undefined;

const SCRIPT_HEADERS = { "content-type": "text/javascript; charset=utf-8" };

/** A page that runs `script`, with eval blocked. */
export function siteOfScript(script: string): Site {
  return (path) => {
    if (path === "/") return new Response(PAGE, { headers: PAGE_HEADERS });
    if (path !== "/script.js") return undefined;
    return new Response(script, { headers: SCRIPT_HEADERS });
  };
}

/** The pages and scripts in `folder`, starting at its index.html. */
export function siteOfFolder(folder: string): Site {
  return (path) => {
    const file = folder + (path === "/" ? "/index.html" : path);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return new Response(Deno.readFileSync(file), {
      headers: file.endsWith(".js")
        ? SCRIPT_HEADERS
        : { "content-type": "text/html" },
    });
  };
}

function serve(site: Site, onReport: (text: string) => void) {
  return Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      const path = /^http:\/\/127\.0\.0\.1:\d+(\/.*)/.exec(request.url)?.[1];
      if (path === "/report") {
        onReport(await request.text());
        return new Response();
      }
      return (path && site(path)) || new Response(null, { status: 403 });
    },
  );
}

/** What the site's first page posts to `/report`. */
export function reportFrom(browser: Browser, site: Site): Promise<string> {
  return inTempFolder(async (profile) => {
    const report = Promise.withResolvers<string>();
    await using server = serve(site, report.resolve);
    const [program, ...args] = browser(profile, server.addr.port);
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), PATIENCE_MS);
    // The output ends only with the last process that could write to the profile.
    const ended = new Deno.Command(program!, {
      args,
      env: { HOME: profile },
      signal: stop.signal,
    }).output().then(({ stderr }) => {
      const log = new TextDecoder().decode(stderr);
      report.reject(new Error(`${program} ended with no report:\n${log}`));
    }, report.reject);
    try {
      return await report.promise;
    } finally {
      clearTimeout(timer);
      stop.abort();
      await ended;
    }
  });
}
