export const CHANNELS = {
  service: 'footfall:service',
  publishMenu: 'footfall:publish-menu',
  menuCommand: 'footfall:menu-command',
  grantDropped: 'footfall:grant-dropped',
} as const;
