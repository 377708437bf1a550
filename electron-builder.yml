appId: app.footfall.studio
productName: Footfall
directories:
  app: dist/app
  output: release
  buildResources: resources
icon: resources/icon.png
# better-sqlite3 uses N-API, and brings a binary for each platform.
npmRebuild: false
publish: null
files:
  - "**/*"
  - "!node/{cli,index}.cjs"
  - "!node_modules/better-sqlite3/{deps,src}"
  - "!node_modules/web-ifc/{web-ifc-api.js,web-ifc-api-iife.js,web-ifc.wasm,web-ifc-mt.wasm}"
  - "!**/*.map"
# Worker threads load these without Electron's help in reading the archive. The LGPL and MPL modules are also easy to replace so.
asarUnpack:
  - node/*.worker.cjs
  - node_modules/**
fileAssociations:
  - ext: footfall
    name: Footfall project
    description: Footfall project
    mimeType: application/x-footfall
    role: Editor
linux:
  target: [AppImage, tar.gz]
  category: Science
mac:
  target: [dmg, zip]
  category: public.app-category.graphics-design
win:
  target: [nsis]
nsis:
  oneClick: false
  # Windows registers a file type for the whole machine only.
  perMachine: true
