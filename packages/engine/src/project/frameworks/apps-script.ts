import type { Framework } from './framework.ts';

export const appsScript: Framework = {
  name: 'apps-script',
  packages: ['@google/clasp', '@types/google-apps-script'],
  files: /^(?:appsscript|\.clasp)\.json$/,
  paths: /\.gs$/,
  globals: `
    Browser CacheService CalendarApp CardService Charts ConferenceDataService console ContactsApp ContentService
    DataStudioApp DocumentApp DriveApp FormApp GmailApp GroupsApp HtmlService Jdbc LanguageApp LinearOptimizationService
    LockService Logger MailApp Maps MimeType PropertiesService ScriptApp ScriptProperties Session SitesApp SlidesApp
    SpreadsheetApp UrlFetchApp UserProperties Utilities XmlService
    AddOnsResponseService AdminDirectory AdminGroupsMigration AdminGroupsSettings AdminLicenseManager AdminReports
    AdminReseller AdSense Analytics AnalyticsAdmin AnalyticsData BigQuery Calendar Chat Classroom Docs Drive
    DriveActivity DriveLabels Gmail People Sheets Slides TagManager Tasks YouTube YouTubeAnalytics`,
  // The libraries and advanced services that the manifest turns on. `google.script.run` is given to its pages.
  read: (site) => ({
    names: [
      'google',
      ...site
        .texts(/^appsscript\.json$/)
        .flatMap((text) => text.match(/(?<="userSymbol"\s*:\s*")\w+/g) ?? []),
    ],
  }),
};
