declare module 'virtual:licences' {
  const licences: import('../../../scripts/licences.ts').Licence[];
  export default licences;
}
