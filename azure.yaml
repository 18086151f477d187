name: spsp
services:
  app:
    project: src/Spsp.Functions
    language: dotnet
    host: function
hooks:
  # The subscription needs a key that exists only once the deployed code has started.
  postdeploy:
    posix:
      shell: sh
      run: sh infra/subscribe.sh
    windows:
      shell: pwsh
      run: infra/subscribe.ps1
