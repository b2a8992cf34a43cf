// The polyfills are optional peers, imported only for their effects.
declare module "@formatjs/intl-*";
