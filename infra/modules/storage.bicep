@minLength(13)
@maxLength(13)
param suffix string
param location string
param tags { *: string }

resource account 'Microsoft.Storage/storageAccounts@2025-01-01' = {
  name: 'stspsp${suffix}'
  location: location
  tags: tags
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
  properties: {
    allowSharedKeyAccess: false
    allowBlobPublicAccess: false
    defaultToOAuthAuthentication: true
    minimumTlsVersion: 'TLS1_2'
    supportsHttpsTrafficOnly: true
  }

  // The app creates its other containers and its tables. These must exist first, to be granted or deployed to.
  resource blobs 'blobServices' = {
    name: 'default'

    resource instances 'containers' = {
      name: 'instances'
    }

    resource results 'containers' = {
      name: 'results'
    }

    resource package 'containers' = {
      name: 'app-package'
    }
  }
}

resource topic 'Microsoft.EventGrid/systemTopics@2025-02-15' = {
  name: 'evgt-spsp-${suffix}'
  location: location
  tags: tags
  properties: {
    source: account.id
    topicType: 'Microsoft.Storage.StorageAccounts'
  }
}

output accountName string = account.name
output packageContainer string = '${account.properties.primaryEndpoints.blob}${account::blobs::package.name}'
output topicName string = topic.name
