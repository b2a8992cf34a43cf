// serve.mjs supplies this module.
declare module "pinned-cultures" {
  const pinned: { dotnet: string; cultures: import("../src/index").CultureData[] };
  export default pinned;
}
