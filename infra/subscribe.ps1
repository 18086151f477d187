# subscribe.sh, for Windows.
foreach ($attempt in 1..6) {
  az deployment group create --subscription $env:AZURE_SUBSCRIPTION_ID --resource-group $env:AZURE_RESOURCE_GROUP `
    --template-file infra/subscription.bicep --parameters "appName=$env:SPSP_APP_NAME" "topicName=$env:SPSP_TOPIC_NAME" --output none
  if ($LASTEXITCODE -eq 0) { exit 0 }
  Write-Warning "Attempt $attempt failed; the app may still be starting."
  Start-Sleep -Seconds 20
}

Write-Warning "Dropped files will start no run yet. Check 'az login', then run 'azd hooks run postdeploy'."
exit 1
