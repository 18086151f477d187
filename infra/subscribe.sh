#!/bin/sh
# Sends dropped files to the deployed app. azd runs this from the repository's root, with main.bicep's outputs as variables.
set -eu

for attempt in 1 2 3 4 5 6; do
  if az deployment group create --subscription "$AZURE_SUBSCRIPTION_ID" --resource-group "$AZURE_RESOURCE_GROUP" \
    --template-file infra/subscription.bicep --parameters appName="$SPSP_APP_NAME" topicName="$SPSP_TOPIC_NAME" --output none; then
    exit 0
  fi
  echo "Attempt $attempt failed; the app may still be starting." >&2
  sleep 20
done

echo "Dropped files will start no run yet. Check 'az login', then run 'azd hooks run postdeploy'." >&2
exit 1
